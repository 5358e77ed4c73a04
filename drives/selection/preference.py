"""The catalogues' advice as a cost, lower being better. The weights are chainwheel's own."""

import numpy as np

from drives.checks.layout import ADVISED_TEETH, BEST_CENTRES, LONGEST_SPAN
from geom.chains.chain import Chain
from geom.chains.limits import greatest_rpm
from geom.plane.outline import Floats
from profiles.teeth.spec import gaps_a_link

# Morse's stock sprockets.
STOCK_TEETH = (*range(9, 27), 28, 30, 32, 35, 36, 40, 42, 45, 48, 54, 60, 70, 72, 80, 84, 96, 112)
PLENTY_OF_TEETH = 25

PITCH, LARGE_SPROCKET = 3, 1.5  # on the logarithm of each size
EXTRA_STRAND, UNCOMMON_CHAIN, NOT_STOCKED = 1.5, 0.8, 0.7
TOOTH_TOO_FEW, TOOTH_OVER_ADVISED, TOOTH_OVER_PLENTY = 0.8, 0.05, 0.1
SPEED_ERROR = 25  # on the error as a share of the speed
PITCH_OFF_BEST_CENTRES, NEEDS_GUIDE, OVER_GREATEST_RPM = 0.01, 1, 1


def preference(
    chain: Chain, strands: int, small: Floats, large: Floats, speed_error: Floats, small_rpm: Floats, center: Floats
) -> Floats:
    """`small` and `large` are tooth counts, and `center` is in pitches."""
    cost = PITCH * np.log(chain.pitch) + LARGE_SPROCKET * np.log(chain.pitch * large / gaps_a_link(chain))
    cost += EXTRA_STRAND * (strands - 1) + (UNCOMMON_CHAIN if chain.constants.uncommon else 0)
    spare_teeth = small - ADVISED_TEETH
    cost += np.where(spare_teeth < 0, TOOTH_TOO_FEW * -spare_teeth, TOOTH_OVER_ADVISED * spare_teeth)
    cost += TOOTH_OVER_PLENTY * np.maximum(small - PLENTY_OF_TEETH, 0)
    cost += NOT_STOCKED * (2 - np.isin(small, STOCK_TEETH) - np.isin(large, STOCK_TEETH)) + SPEED_ERROR * speed_error
    off_best = np.abs(center - np.clip(center, *BEST_CENTRES)).clip(0, 100)
    cost += PITCH_OFF_BEST_CENTRES * off_best + np.where(center > LONGEST_SPAN, NEEDS_GUIDE, 0)
    top = greatest_rpm(chain, small)
    return np.asarray(cost if top is None else cost + np.where(small_rpm > top, OVER_GREATEST_RPM, 0))
