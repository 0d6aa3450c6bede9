"""This rule judges the other rules' results, so checks/waivers.py gives its findings after they run."""
