"""`python -m qgen`, for where the command is not on the path."""

from qgen.cli import main

if __name__ == "__main__":
    main(prog_name="qgen")
