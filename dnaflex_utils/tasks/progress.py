"""A progress bar that appears only on a terminal."""

from functools import partial

from tqdm import tqdm

progress_bar = partial(tqdm, unit_scale=True, leave=False, miniters=0, disable=None)
