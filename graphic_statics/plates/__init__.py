"""Laying a record out on sheets of paper, and writing those in each format."""
