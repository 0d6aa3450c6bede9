"""What each device sees and does; zones and backups. Knows nothing of thresholds."""
