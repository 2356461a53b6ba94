"""Reading LAS and LAZ."""
