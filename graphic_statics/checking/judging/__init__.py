"""Judging each step from the student's own earlier work, and saying what went wrong."""
