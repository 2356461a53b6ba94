"""What a system is worth to those who use its energy: the balance of each hour, bills and cash flows."""
