import pytest
import weasyprint
from support import WELDED, example

import calcdoc


def pdf(path, *records):
    attachments = [weasyprint.Attachment(string=each.encode(), name="record.json") for each in records]
    weasyprint.HTML(string="<p>A sheet</p>").write_pdf(path, pdf_variant="pdf/a-3u", attachments=attachments)
    return path


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return pdf(tmp_path_factory.mktemp("archive") / "package.pdf", example().to_json())


def test_a_pdf_with_its_record_inside_serves_every_command(cli, archive):
    assert calcdoc.Record.load(archive).to_json() == example().to_json()
    assert cli("verify", archive).code == 0
    assert cli("diff", archive, WELDED).out == "The same.\n"
    assert "silo.diameter: 5 m" in cli("explain", archive, "shape.r").out


def test_a_pdf_without_a_record_names_the_option_that_embeds_one(cli, tmp_path):
    result = cli("verify", pdf(tmp_path / "plain.pdf"))
    assert result.code == 2
    assert "--embed" in result.err


def test_a_pdf_with_two_different_records_is_refused(cli, beam, tmp_path):
    result = cli("verify", pdf(tmp_path / "two.pdf", example().to_json(), beam().read_text(encoding="utf-8")))
    assert result.code == 2
    assert "several records" in result.err


@pytest.mark.parametrize("damage", [lambda b: b[:9], lambda b: b[: len(b) // 2], lambda b: b[:20000] + b[20100:]])
def test_a_damaged_pdf_gets_one_line(cli, archive, tmp_path, damage):
    (tmp_path / "damaged.pdf").write_bytes(damage(archive.read_bytes()))
    result = cli("verify", tmp_path / "damaged.pdf")
    assert result.code == 2
    assert len(result.err.splitlines()) == 1
