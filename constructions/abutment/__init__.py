"""The abutment of an arch on hinges (Brabandt 1910, §27 to 32)."""
