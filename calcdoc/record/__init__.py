"""The record: one JSON file that holds a calculation, and from which every output is drawn."""
