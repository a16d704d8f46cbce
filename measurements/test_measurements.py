"""Run with python3 -m unittest, in this folder."""
import contextlib
import io
import shutil
import tempfile
import unittest
from pathlib import Path

import numpy as np

from derived import DERIVED
from interferograms import residues
from matrices import as_bands, as_matrices, entropy_and_alpha, landscape
from pages import END, Manual, Problem, Table
from pictures import Pictures
from programs import ROOT
from quality import error_against_other_dates, psnr
from regenerate import MEASUREMENTS, regenerate
from setting import Setting
from speckle import CORRELATED, WHITE, Speckle


class Measures(unittest.TestCase):
    def test_speckle_has_its_looks_and_its_correlation(self) -> None:
        for speckle in (*WHITE, *CORRELATED):
            pixels = speckle.on(np.ones((400, 500)), 1)
            self.assertAlmostEqual(pixels.mean(), 1, delta=0.02)
            self.assertAlmostEqual(pixels.var() * speckle.looks, 1, delta=0.05)
            for axis in (0, 1):
                found = np.corrcoef(pixels.ravel(), np.roll(pixels, 1, axis).ravel())[0, 1]
                self.assertAlmostEqual(found, speckle.correlation, delta=0.02)

    def test_psnr_is_that_of_amplitude(self) -> None:
        self.assertAlmostEqual(psnr(np.full(9, 100.0 ** 2), np.full(9, 102.55 ** 2)), 40)

    def test_other_dates_reveal_a_known_error(self) -> None:
        dates = [Speckle(1).on(np.ones((300, 300)), seed) for seed in range(5)]
        wrong = 10 ** (np.random.default_rng(0).normal(0, 2, (300, 300)) / 10)
        self.assertAlmostEqual(error_against_other_dates(dates, [wrong] * 5), 2, delta=0.03)

    def test_entropy_and_alpha_of_textbook_scatterers(self) -> None:
        plate, corner = ([[1, 0, sign], [0, 0, 0], [sign, 0, 1]] for sign in (1, -1))
        entropy, alpha = entropy_and_alpha(np.array([plate, corner, [[3, 0, 1], [0, 2, 0], [1, 0, 3]]], complex))
        np.testing.assert_allclose(entropy, [0, 0, 1.5 * np.log(2) / np.log(3)], atol=1e-6)
        np.testing.assert_allclose(alpha, [0, 90, 45], atol=1e-4)

    def test_a_vortex_is_one_residue_and_steep_fringes_are_none(self) -> None:
        y, x = np.indices((9, 9))
        self.assertEqual(residues(np.arctan2(y - 3.5, x - 4.5)).sum(), 1)
        self.assertEqual(residues(3.0 * x - 2.5 * y).sum(), 0)

    def test_matrices_survive_being_bands(self) -> None:
        truth = landscape(20, np.random.default_rng(0))
        np.testing.assert_allclose(as_matrices(list(as_bands(truth).values()), 3), truth, atol=1e-12)


class Pages(unittest.TestCase):
    def setUp(self) -> None:
        self.root = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.root)
        shutil.copytree(ROOT / "docs", self.root / "docs")
        shutil.copy(ROOT / "README.md", self.root)
        self.manual = Manual(self.root)

    def test_every_table_has_one_place_and_every_place_a_table(self) -> None:
        self.assertEqual({*self.manual.pages, "simulated-scene"}, {*MEASUREMENTS, *DERIVED})
        for name in MEASUREMENTS:
            self.assertIn(f"`{name}`", (ROOT / "docs/measuring.md").read_text("utf-8"))

    def test_the_readme_and_the_sizing_agree_with_the_measured_tables(self) -> None:
        for name, derive in DERIVED.items():
            self.assertEqual(self.manual.read(name), derive(self.manual))

    def test_only_the_text_between_the_comments_is_replaced(self) -> None:
        page = self.root / "docs/new.md"
        page.write_text(f"Before\n<!-- measured: new -->\nold\n{END}\nAfter\n")
        Manual(self.root).write("new", Table(["A", "B"], [["a", "1.5"], ["b", ""]], "Caption"))
        self.assertEqual(page.read_text(), "Before\n<!-- measured: new -->\n\n"
                         f"| A | B |\n|---|--:|\n| a | 1.5 |\n| b | |\n\nCaption\n\n{END}\nAfter\n")

    def test_a_place_without_its_end_is_refused(self) -> None:
        (self.root / "docs/new.md").write_text(f"<!-- measured: a -->\nProse\n<!-- measured: b -->\n{END}\n")
        with self.assertRaisesRegex(Problem, "a is not followed"):
            Manual(self.root).write("a", Table(["A"]))

    def test_another_picture_is_refused(self) -> None:
        with self.assertRaisesRegex(Problem, "835_snippet_vv.tif is missing"):
            Pictures(self.root, 256)
        file = self.root / "CNNSpeckleFilter/dataset/testing/835_snippet_vv.tif"
        file.parent.mkdir(parents=True)
        file.write_text("other")
        with self.assertRaisesRegex(Problem, "is not the published file"):
            Pictures(self.root, 256)

    def test_one_table_is_measured_and_one_that_lacks_snap_is_kept(self) -> None:
        kept, said = self.manual.read("matrix-c2"), io.StringIO()
        self.manual.write("noise-removal", Table(["Stale"]))
        with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
            done = regenerate(["matrix-c2", "noise-removal"], Setting(self.root, None, None, 1, False), self.manual)
        self.assertFalse(done)
        self.assertIn("matrix-c2 was not measured. It needs SNAP_HOME.", said.getvalue())
        self.assertEqual(self.manual.read("matrix-c2"), kept)
        unfiltered, *_, filtered_first = self.manual.read("noise-removal").rows
        self.assertGreater(float(unfiltered[4]), -26.5)
        self.assertAlmostEqual(float(filtered_first[4]), -27, delta=0.2)
