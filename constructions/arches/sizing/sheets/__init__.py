"""The sizing's sheets: the arch to scale, and the charts."""
