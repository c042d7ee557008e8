"""Makes random Java programs that terminate and whose output the language fixes."""
