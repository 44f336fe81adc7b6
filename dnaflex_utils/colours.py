"""The book's colours, for figures and widgets alike: the Okabe–Ito colour-blind-safe set."""

DATA = "#0072B2"
CONTROL = "#D55E00"
BASE = {"A": "#009E73", "T": "#CC79A7", "C": "#56B4E9", "G": "#E69F00"}
DIVERGING = ["#053061", "#4393C3", "#F7F7F7", "#D6604D", "#67001F"]
DENSITY = ["#FFFFFF", "#9ECAE1", DATA, "#08254A"]
