"""What a paper prints, against what its model gives."""
