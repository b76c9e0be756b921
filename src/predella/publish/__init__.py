"""The publish stage: the finished site takes the old one's place, all or nothing."""

from predella.publish.staging import staging

__all__ = ["staging"]
