"""What each host needs in order to serve a site rightly, and what it will not take."""

from predella.hosting.files import host_files
from predella.hosting.hosts import HOSTS, largest_file, negotiates
from predella.hosting.layout import Layout, plan_layout
from predella.hosting.limits import check_limits
from predella.hosting.protocol import content_security_policy
from predella.hosting.rules import HostRules

__all__ = [
    "HOSTS",
    "HostRules",
    "Layout",
    "check_limits",
    "content_security_policy",
    "host_files",
    "largest_file",
    "negotiates",
    "plan_layout",
]
