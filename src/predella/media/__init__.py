"""Files under `content/media/`: finding them, and making from them what a site publishes."""
