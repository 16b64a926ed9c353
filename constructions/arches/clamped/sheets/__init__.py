"""An arch's sheets, a module for each chapter of its construction."""
