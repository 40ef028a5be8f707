"""From pictures of handwritten papers to answers: which page it is, where its boxes are, and what they say."""
