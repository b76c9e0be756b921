"""One module for each command. They print, and leave the work to the stages."""
