"""The checker's page, the file in which a review is kept, and the comment sheet."""
