"""Units, reading a typed quantity, and showing one."""
