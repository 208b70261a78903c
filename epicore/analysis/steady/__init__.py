"""Where a model settles: its equilibria, their stability and their branches."""
