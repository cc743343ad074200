"""The code behind ./course and tools/maintain."""
