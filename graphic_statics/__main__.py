from graphic_statics.cli import run

run()
