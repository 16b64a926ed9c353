import sys

from graphic_statics.cli import main

sys.exit(main())
