"""What Chinese adds: raw text in characters, a teacher that finds words, and a vocabulary from both."""
