"""Each format has one `Reader`. `interface` says what that is, and `registry` lists them."""
