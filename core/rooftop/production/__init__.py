"""What given panels yield, month by month and hour by hour: an edited layout, or one from elsewhere."""
