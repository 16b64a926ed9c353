"""The recorded construction: its steps, what is drawn of them, and replay."""
