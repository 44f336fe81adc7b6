import numpy as np
import pytest

from dnaflex_utils import load_model, paper, simulate
from dnaflex_utils.symmetries import translation_average


def test_table_1_needs_no_data_and_comes_from_the_modes(rng):
    assert paper.table_1(load_model("pair").modes) == list(paper.TABLE_1)
    unrelated = simulate.planted_model(simulate.random_couplings(50, rng))
    assert paper.same_letters(paper.table_1(unrelated.modes)) < 160


def test_chi2_has_three_degrees_of_freedom_a_site(rng):
    codes = simulate.random_sequences(500, 10, rng)
    draws = [paper.linear_chi2(codes, rng.normal(size=500)) for _ in range(400)]
    assert np.mean(draws) == pytest.approx(30, abs=1.5)


def test_the_formula_for_r_follows_the_simulation(rng):
    J = translation_average(simulate.random_couplings(20, rng))
    signal = simulate.signal_sd(J)
    simulated = paper.simulated_r(simulate.planted_model(J), 2000, signal, rng)
    assert simulated.mean == pytest.approx(paper.expected_r(signal, signal, 1000, 171), abs=0.02)
