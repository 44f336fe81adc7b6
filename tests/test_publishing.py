import subprocess
import sys

import pytest
import yaml
from helpers import ROOT
from site_setup import repository

FORK = ("https://github.com/example/fork", "trunk")


@pytest.mark.parametrize(
    "remote, expected",
    [
        ("git@github.com:example/fork.git", FORK),
        ("https://name:secret@github.com/example/fork/", FORK),
        ("/a/local/copy", None),
        (None, None),
    ],
)
def test_the_address_comes_from_the_remote_or_is_unknown(tmp_path, monkeypatch, remote, expected):
    monkeypatch.delenv("GITHUB_REPOSITORY", raising=False)
    monkeypatch.delenv("GITHUB_REF_NAME", raising=False)
    subprocess.run(["git", "init", "-q", "-b", "trunk"], cwd=tmp_path, check=True)
    if remote:
        subprocess.run(["git", "remote", "add", "origin", remote], cwd=tmp_path, check=True)
    assert repository(tmp_path) == expected


def test_binder_accepts_the_repository():
    command = [sys.executable, "-m", "repo2docker", "--no-build", "--user-id=1000"]
    result = subprocess.run([*command, "--user-name=reader", ROOT], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    assert "requirements.txt" in result.stdout and "./postBuild" in result.stdout
    assert "py-3.11" in result.stdout.replace("-2d", "-").replace("-2e", ".")  # Escaped in a path.


def test_a_measured_build_is_publishable(measured, built):
    assert subprocess.run(["make", "publishable"], cwd=ROOT, capture_output=True).returncode == 0


def test_the_workflow_guards_before_it_uploads():
    jobs = yaml.safe_load((ROOT / ".github/workflows/book.yml").read_text())["jobs"]
    steps = [step.get("run") or step["uses"].split("@")[0] for step in jobs["test"]["steps"]]
    assert steps[-3:] == [".ci/run", "make publishable", "actions/upload-pages-artifact"]
    assert jobs["publish"]["needs"] == "test"
