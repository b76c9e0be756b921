"""What each host needs in order to serve a site rightly, and what it will not take."""

from predella.hosting.files import host_files
from predella.hosting.hosts import (
    HOSTS,
    direct_address,
    drops_html_ending,
    largest_file,
    negotiates,
)
from predella.hosting.layout import Layout, plan_layout
from predella.hosting.limits import check_limits
from predella.hosting.protocol import content_security_policy
from predella.hosting.rules import HostRules
from predella.hosting.static import pages_hiding_rules

__all__ = [
    "HOSTS",
    "HostRules",
    "Layout",
    "check_limits",
    "content_security_policy",
    "direct_address",
    "drops_html_ending",
    "host_files",
    "largest_file",
    "negotiates",
    "pages_hiding_rules",
    "plan_layout",
]
