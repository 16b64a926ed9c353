"""A joint's stresses by plain statics."""


def stresses(problem, joint, vertical, thrust, is_surcharged):
    """N/F ± M/W from sums of forces and moments: both edges' pressures, the normal force and the shear."""
    outer, inner, breadth = complex(*joint["outer"]), complex(*joint["inner"]), joint["breadth"]
    behind, depth, weights = -outer.real, problem["rail"] - outer.imag, problem["unit_weights"]
    extra = problem["surcharge"] * is_surcharged
    forces = [
        (0j, complex(-thrust, -vertical)),
        (-behind / 2, -1j * behind * breadth * (weights["masonry"] * depth + extra)),
        (1j * (outer.imag + depth / 3), weights["earth"] * depth**2 * breadth / 8),
        (1j * (outer.imag + depth / 2), extra * depth * breadth / 4),
    ]
    width = abs(inner - outer)
    total = sum(force for _, force in forces) * width / (inner - outer)
    moment = sum(((at - (outer + inner) / 2).conjugate() * force).imag for at, force in forces)
    mean, bending = -total.imag / (width * breadth), 6 * moment / (breadth * width**2)
    return mean + bending, mean - bending, -total.imag, total.real
