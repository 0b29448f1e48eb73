"""From a project to its record."""

from dataclasses import fields

from calcdoc.language.library import shipped
from calcdoc.project.project import DECLARATIONS, Job, topics
from calcdoc.project.reader import Project
from calcdoc.record import parts
from calcdoc.record.record import Record
from calcdoc.silo.silo import calculate_silo
from calcdoc.silo.tracing.overrides import Overrides
from calcdoc.silo.tracing.recorder import record_of
from calcdoc.silo.tracing.register import Register
from calcdoc.silo.tracing.run import Run

# These have their own place in the record and the package.
_NOT_LISTED_AS_INPUTS = ("format", "project", "annex", "override", "sizing", *DECLARATIONS)


def calculate(project: Project) -> Record:
    file = project.file
    register = Register(topics(), {kind: getattr(file, kind) for kind in DECLARATIONS})
    run = Run(shipped(), project.annex, Overrides(file.override), register)
    calculate_silo(run, file)
    inputs = [
        parts.Input(value.place.field, str(value), value.place.line)
        for value in project.values
        if value.place.field.partition(".")[0] not in _NOT_LISTED_AS_INPUTS
    ]
    return record_of(run, _job(file.project), inputs, project.text, project.files)


def _job(job: Job) -> parts.Job:
    revisions = [
        parts.Revision(**{each.name: str(getattr(revision, each.name) or "") for each in fields(parts.Revision)})
        for revision in job.revisions
    ]
    texts = {key: str(value or "") for key, value in job if key != "revisions"}
    return parts.Job(**texts, revisions=revisions)
