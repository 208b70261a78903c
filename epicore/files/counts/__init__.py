"""Files of reported counts, however they were saved."""
