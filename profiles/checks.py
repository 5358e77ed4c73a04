"""Checks on a whole sprocket, whatever its construction."""

from geom.chains.chain import Chain
from geom.checks import OWN_RULE, Finding, grade
from geom.messages import Message
from profiles.materials import STEELS
from profiles.teeth.teeth import Teeth

ADVISED_SAFETY, LEAST_SAFETY = 6, 3  # on a chain's breaking load: about its fatigue limit, and its yield (own rules)


def variant_checks(chain: Chain) -> list[Finding]:
    if not chain.variant:
        return []
    message = Message(
        "{variant} is {kind} chain that runs on {chain} sprockets. "
        "Its own plates, pins and strength are not listed, so those of {chain} are used. Check that it clears the hub",
        variant=chain.variant.name,
        kind=chain.variant.kind,
        chain=chain.name,
    )
    return [Finding("chain-variant", "warn", message)]


def material_checks(material: str) -> list[Finding]:
    if material in STEELS:
        return []
    message = Message(
        "walls and strengths are checked as for steel. Check them yourself for {material}", material=material
    )
    return [Finding("material", "warn", message)]


def chain_pull_check(teeth: Teeth, torque: float) -> Finding:
    """The pull that a torque puts in the chain, 2 T / PD, against its breaking load. A drive checks far more."""
    pull, strength = 2000 * torque / teeth.pitch_diameter, (teeth.chain.tensile_strength or 0) * teeth.strands
    if not strength:
        message = Message(
            "the torque pulls the chain with {pull:force}. To check that, give `tensile_strength`", pull=pull
        )
        return Finding("chain-pull", "warn", message)
    message = Message(
        "the torque pulls the chain with {pull:force}, and it breaks at {strength:force}, which is {factor:.1f} "
        "times as much",
        pull=pull,
        strength=strength,
        factor=strength / pull,
    )
    if strength < ADVISED_SAFETY * pull:
        message += Message(
            ". At least {advised} is advised, so use more teeth or a larger chain", advised=ADVISED_SAFETY
        )
    status = grade(strength >= ADVISED_SAFETY * pull, strength >= LEAST_SAFETY * pull)
    return Finding("chain-pull", status, message, OWN_RULE, pull, strength / LEAST_SAFETY, "N")
