"""The fixed wording of the sheets, and the templates, with an office's own files laid over ours."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import yaml

from calcdoc.installation import TEMPLATES
from calcdoc.language.errors import InputError, Problem
from calcdoc.language.shipped_data import load_texts

OWN_TEMPLATES = "templates/"  # their prefix among a record's files


class Words:
    """Entries of templates/words/*.yaml, by file and key."""

    def __init__(self, files: Mapping[str, str]) -> None:
        self._files = files

    def __call__(self, group: str, key: str, /, **fields: object) -> str:
        """The wording, or the key itself where a record holds something that these templates do not know."""
        text = self.group(group).get(key, key)
        for name, value in fields.items():
            text = text.replace(f"{{{name}}}", str(value))
        return str(text)

    def group(self, name: str) -> dict[str, Any]:
        return self._groups[name]

    @cached_property
    def _groups(self) -> dict[str, dict[str, Any]]:
        paths = sorted((TEMPLATES / "words").glob("*.yaml"))
        return {path.stem: load_texts(path) | self._own(f"words/{path.name}") for path in paths}

    def _own(self, name: str) -> dict[str, str]:
        try:
            own = yaml.load(self._files.get(OWN_TEMPLATES + name, ""), Loader=yaml.BaseLoader) or {}
        except (yaml.YAMLError, RecursionError) as error:
            mark = getattr(error, "problem_mark", None)
            raise InputError(Problem(name, mark.line + 1 if mark else 0, "", "cannot read this as YAML")) from None
        if not isinstance(own, dict) or not all(isinstance(text, str) for text in own.values()):
            raise InputError(Problem(name, 0, "", 'write one "key: wording" on each line'))
        return own
