"""Comparing results."""


def flattened(tree, key=""):
    """Each list or number of the results under its dotted key, as a flat list."""
    if isinstance(tree, dict):
        return {k: v for name, value in tree.items() for k, v in flattened(value, f"{key}{name}.").items()}
    if isinstance(tree, list):
        return {key[:-1]: [number for item in tree for each in flattened(item).values() for number in each]}
    return {key[:-1]: [tree]}


def assert_agree(found, expected, tolerance=1e-9, floor=1e-3):
    """Every entry of `expected` is in `found`, to `tolerance` times the largest under its key."""
    found = flattened(found)
    for key, wanted in flattened(expected).items():
        assert len(found[key]) == len(wanted), key
        if any(isinstance(each, str) for each in wanted):
            assert found[key] == wanted, key
        elif wanted:
            error = max(abs(a - b) for a, b in zip(found[key], wanted, strict=True))
            assert error <= tolerance * max(floor, *map(abs, wanted)), f"{key}: {found[key]} is not {wanted}"
