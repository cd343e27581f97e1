"""Pretrained models: fetching them into the cache."""
