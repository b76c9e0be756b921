"""What tests share: projects to build, the official judges, a server and a crawler."""
