"""Installing missing Python packages into a folder of the plugin's own."""
