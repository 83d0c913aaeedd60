"""What the classes that can be pickled share."""


def check_version(found: int, newest: int) -> None:
    if found > newest:
        raise ValueError("this pickle was made by a later kerrflux; upgrade to open it")
