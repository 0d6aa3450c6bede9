"""Sheets laid out in other ways than the sample. Each holds one feeder, whose settings are known."""

import pytest
import yaml

from tests.support.workbooks import import_sheet, workbook

CT = {"ratio": "400/5"}
PHASE = {"pickup": "320 A", "curve": "SI", "tms": 0.1}
HIGHSET = {"pickup": "2000 A", "delay": "instant"}
EARTH = {"pickup": "40 A", "curve": "SI", "tms": 0.2}
ALL = {"ct": CT, "I>": PHASE, "I>>": HIGHSET, "Io>": EARTH}
INVERSE = {"ct": CT, "I>": PHASE, "Io>": EARTH}

LAYOUTS = {
    "a device in each column": (
        "Setting 2024;;;\nParameter;Satuan;Pujon;Spare\nRasio CT;A;400/5;\nI>;A;320;\n"
        "Kurva I>;;SI;\nTMS I>;;0,1;\n"
        "I>>;A;2000;\nt>>;detik;0;\nIo>;A;40;\nKurva Io>;;SI;\nTMS Io>;;0,2;\n\n1. Sesuai surat",
        ALL,
    ),
    "a device in each column, with groups": (
        "No;Uraian;;Pujon\n;Petugas;;Regu A\n1;CT;;400/5\n2;OCR;Iset (A);320\n;;TMS;0,1\n;;Kurva;SI\n"
        "3;GFR;Iset (A);40\n;;TMS;0,2\n;;Kurva;SI",
        INVERSE,
    ),
    "a device in each column, with sections": (
        "Gardu Induk;Sengkaling\nPenyulang;Pujon\nCT;400/5\nOCR\nI> (A);320\nTMS;0,1 SI\nI>> (A)\n"
        "GFR\nI> (A);40\nTMS;0,2 SI",
        INVERSE,
    ),
    "American abbreviations": (
        "Relay ID,Location,CTR,Phase TOC Pickup (A),Phase TOC Curve,Phase TOC TD,Phase IOC Pickup (A),"
        "Ground TOC Pickup (A),Ground TOC Curve,Ground TOC TD\nPujon,SWGR-1,400/5,320,SI,0.1,2000,40,SI,0.2",
        ALL,
    ),
    "a recloser's words": (
        "Keypoint;Perbandingan CT;OC;TMS OC;HCT OC;t1 (det);GF;TMS GF\n"
        "Pujon;400/5;320 A;0,1 SI;2000 A;0;40 A;0,2 SI",
        ALL,
    ),
    "flat English": (
        "Feeder,CT ratio,I> (A),I> curve,I> TMS,I>> (A),I>> delay (ms),Io> (A),Io> curve,Io> TMS\n"
        "Pujon,400:5,320,Standard Inverse,0.1,2000,0,40,NI,0.2",
        ALL,
    ),
    "timing after its pickup": (
        "Bay;Rasio CT;I> (A);TMS;Kurva;I>> (A);t (s);Ie> (A);TMS;Kurva\n"
        "Pujon;400/5 A;320;0,1;SI;2000;inst;40;0,2;SI",
        ALL,
    ),
    "groups and a moment": (
        "DATA SETTING RELAY\nGardu Induk :;Sengkaling\n\nNO;NAMA PENYULANG;RATIO CT;OCR;;;;GFR;;\n"
        ";;;Iset (A);TMS;Kurva;Moment (A);Iset (A);TMS;Kurva\n1;2;3;4;5;6;7;8;9;10\n"
        "1;Pujon;400/5;320;0,1;SI;2000;40;0,2;SI\n;Mengetahui;;;Malang, 3 Mei 2014\n;Manajer;;;NIP. 123\n"
        ";Tanggal;03/05/2014\n;;1. Setelan sesuai surat",
        ALL,
    ),
    "forms side by side": (
        "Penyulang;CT;;OCR;;;;GFR;;\n;Primer;Sekunder;Iset;;;TMS (SI);I>;;TMS (SI)\n"
        ";;;primer;sekunder;xIn;;primer;sekunder;\nPujon;400;5;320;4;0,8;0,1;40;0,5;0,2",
        INVERSE,
    ),
    "time delay and moment as groups": (
        "Penyulang;CT;OCR;;;;GFR;\n;;Time Delay;;Moment;;Time Delay;\n;;(A);TMS;(A);(detik);(A);TMS\n"
        "Pujon;400/5;320;SI 0,1;2000;0;40;0,2 (SI)",
        ALL,
    ),
    "a row for each relay": (
        "Penyulang;CT;Relay;I> (A);Kurva;TMS;I>> (A);t>> (s)\nPujon;400/5;OCR;320;SI;0,1;2000;Instan\n"
        ";;GFR;40;SI;0,2;-;-\n;;UFR;48,5;;;;",
        ALL,
    ),
    "a row for each stage": (
        "Device,CT,Stage,Pickup,Curve,TMS,Delay\nPujon,400/5,I>,320 A,SI,0.1,\n"
        "Pujon,400/5,I>>,2 kA,DT,,0 s\nPujon,400/5,Io>,40 A,SI,0.2,",
        ALL,
    ),
    "a table for each relay": (
        "Setting OCR\nPenyulang;CT;I> (A);TMS\nPujon;400/5;320;0,1 SI\n\n"
        "Setting GFR\nPenyulang;CT;I> (A);TMS\nPujon;400/5;40;0,2 SI",
        INVERSE,
    ),
    "sections": (
        "Penyulang;CT;Iset (A);TMS\nOCR\nPujon;400/5;320;0,1 SI\nGFR\nPujon;400/5;40;0,2 SI",
        INVERSE,
    ),
    "device numbers": (
        "Feeder;CT;51;;50;51N;\n;;Pickup (A);TD;Pickup (A);Pickup (A);TD\n"
        "Pujon;400/5;320;0.1 SI;2000;40;0.2 SI",
        ALL,
    ),
    "pickups first": (
        "Feeder;CT;I> (A);I>> (A);Io> (A);t>;t>>;to>\nPujon;400/5;320;2000;40;0,1 SI;instant;0,2 SI",
        ALL,
    ),
    "a stage in one cell": (
        'Feeder;CT;OCR;GFR\nPujon;400/5;"320 A\nSI 0,1";40 A / SI / 0,2',
        INVERSE,
    ),
    "a time worked out from the curve": (
        "Feeder;Beban (A);CT;I> (A);Kurva;TMS;t (s);Arus gangguan (A)\nPujon;101;400/5;320;SI;0,1;0,23;6300",
        {"ct": CT, "I>": PHASE},
    ),
    "an earth CT": (
        "Feeder;OCR;;;GFR;;\n;CT;Iset (A);TMS;CT;Iset (x In);TMS\nPujon;400/5;320;0,1 SI;50/1;0,8;0,2 SI",
        {"ct": CT, "earth_ct": {"ratio": "50/1"}, "I>": PHASE, "Io>": EARTH | {"pickup": "0.8 In"}},
    ),
    "secondary amperes and definite time": (
        "Feeder;CT;I> (A sek);Karakteristik;TMS/t (det);I>> (x In);t>> (ms);Io>\n"
        "Pujon;400/5;4;DT;0,5;5;300;OFF",
        {
            "ct": CT,
            "I>": {"pickup": "4 A sec", "delay": "0.5 s"},
            "I>>": {"pickup": "5 In", "delay": "300 ms"},
            "Io>": "off",
        },
    ),
}


def devices(result):
    return yaml.safe_load(result.stdout.replace(": off", ": 'off'"))["devices"]


@pytest.mark.parametrize(("text", "expected"), LAYOUTS.values(), ids=LAYOUTS)
def test_layout(tmp_path, text, expected):
    result = import_sheet(tmp_path, text)
    assert (result.exit_code, devices(result)) == (0, {"Pujon": expected}), result.stderr


def test_a_repeated_header_may_order_its_columns_anew(tmp_path):
    text = "Feeder;I> (A);TMS\nA1;320;0,1 SI\nTrafo 2\nFeeder;TMS I>;I> (A)\nB1;0,1 SI;320"
    assert devices(import_sheet(tmp_path, text)) == {"A1": {"I>": PHASE}, "B1": {"I>": PHASE}}


def test_cells_merged_downwards_hold_for_each_row(tmp_path):
    book = workbook("Feeder;CT;I> (A);TMS\nA1;400/5;320;0,1 SI\nB1;;320;", ["B2:B3", "D2:D3"])
    assert devices(import_sheet(tmp_path, book))["B1"] == {"ct": CT, "I>": PHASE}


DOUBTS = {
    "secondary amperes": ("Feeder;CT;I> (A);TMS\nA1;400/5;4;0,1 SI", "secondary means 320 A"),
    "a secondary high-set": ("Feeder;CT;I> (A);I>> (A)\nA1;400/5;320;25", "D2: 25 A could be primary or"),
    "earth amperes alone": ("Feeder;CT;I> (xIn);Io> (A)\nA1;400/5;0,8;2", "D2: 2 A could be primary or"),
    "no unit": ("Feeder;CT;I>;TMS\nA1;400/5;320;0,1 SI", "Neither `320` nor its heading has a unit"),
    "thousands": ("Feeder;CT;I>> (A)\nA1;400/5;3.480", "could be 3.48 A or 3480 A"),
    "forms": (
        "Feeder;CT;I>\nA1;2000/5;1,04.In = 5,2 A = 1000A",
        "disagree on a 2000/5 CT: 1.04 In is 2080 A",
    ),
    "columns of forms": ("Feeder;CT;I> primer;I> sekunder\nA1;400/5;320;5", "5 A sec is 400 A"),
    "no stage": ("Feeder;CT;Iset (A);TMS\nA1;400/5;320;0,1 SI", "does not say to which stage"),
    "another function's timing": ("Feeder;I> (A);SBEF;TMS\nA1;320;40;0,5 LTI", '"D=I>.tms" or "D=skip"'),
    "far below the CT": ("Feeder;CT;I> (A)\nA1;2000/5;30", "could be primary or secondary"),
    "a shifted header": ("Feeder;I>;I>>;t>>\n;(A);(s);(A)\nA1;320;0,1 SI;2000", "its unit does not fit it"),
    "old and new": ("Feeder;I> (A);I> (A)\nA1;320;400", "column C seems to hold the same thing"),
    "proposed": ("Feeder;Existing;Usulan\n;I> (A);I> (A)\nA1;320;400", "what `usulan` means"),
    "multiples of Iset": ("Feeder;I> (A);I>> (x Is)\nA1;320;6", "of what the values are multiples"),
    "TMS or seconds": ("Feeder;I> (A);td> (det)\nA1;320;0,3", "could be a TMS or a definite time"),
    "TMS or operating time": ("Feeder;I> (A);Kurva;t (s)\nA1;320;SI;0,3", "or an operating time"),
    "seconds or ms": ("Feeder;I>> (A);t>>\nA1;2000;50", "has no unit"),
    "two curves": ("Feeder;I> (A);Kurva;TMS\nA1;320;VI;0,1 SI", "disagree on the curve"),
    "a negative TMS": ("Feeder;I> (A);TMS\nA1;320;SI -0,1", "out of range"),
    "a multi-tap CT": ("Feeder;CT;I> (A)\nA1;300-600/5;320", "only the tap in use"),
    "one name twice": ("Feeder;I> (A);TMS\nA1;320;0,1 SI\na1;320;0,2 SI", "disagree on the TMS"),
    "no name": (
        "Feeder;I> (A);TMS\nA1;320;0,1 SI\n;400;0,2 SI",
        "Row 3: It has settings but no device's name",
    ),
    "a split number": ("Feeder,I> (A),TMS,Kurva\nA1,320,1,5,SI", "a decimal comma may have split"),
    "a curve before its pickup": (
        "Feeder;Kurva;I> (A);TMS;Kurva;Io> (A);TMS\nA1;SI;320;0,1;VI;40;0,2",
        "Cell E1: The heading `Kurva` is ambiguous",
    ),
    "groups typed over their middle": (
        "Feeder;;OCR;;;GFR;\n;Iset (A);TMS;Kurva;Iset (A);TMS;Kurva\nA1;320;0,1;SI;40;0,2;SI",
        "`OCR / Iset (A)` is ambiguous",
    ),
}


@pytest.mark.parametrize(("text", "cause"), DOUBTS.values(), ids=DOUBTS)
def test_what_has_two_readings_is_refused(tmp_path, text, cause):
    result = import_sheet(tmp_path, text)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert isinstance(devices(result), dict)


def test_a_doubtful_stage_is_not_printed(tmp_path):
    result = import_sheet(tmp_path, "Feeder;CT;I> (A);TMS\nA1;400/5;4;0,1 SI\nB1;400/5;320;0,1 SI")
    assert devices(result) == {"A1": {"ct": CT}, "B1": {"ct": CT, "I>": PHASE}}


def test_forms_that_agree_give_the_primary_value(tmp_path):
    result = import_sheet(tmp_path, "Feeder;CT;I>;TMS\nA1;2000/5;1,04.In = 5,2 A = 2080A;0,1 SI")
    assert devices(result)["A1"]["I>"]["pickup"] == "2080 A"


def test_a_mapping_settles_a_doubt(tmp_path):
    text = "Feeder;CT;I> (A);td> (det)\nA1;400/5;4;0,1"
    result = import_sheet(tmp_path, text, "--column", "C=I>.pickup:A sec", "--column", "d = i>.TMS : NI")
    assert (result.exit_code, devices(result)) == (0, {"A1": {"ct": CT, "I>": PHASE | {"pickup": "4 A sec"}}})


def test_mappings_read_a_sheet_in_another_language(tmp_path):
    options = ["--column=A=name", "--column=B=I>.pickup:A", "--column=C=I>.tms:SI", "--device=A1=Pujon"]
    result = import_sheet(tmp_path, "Abgang;Strom;Faktor\nA1;320;0,1", *options)
    assert (result.exit_code, devices(result)) == (0, {"Pujon": {"I>": PHASE}})


@pytest.mark.parametrize("mapping", ["F", "F=pickup", "F=I>.pickup:s", "F=X>.tms", "K-F=skip", "F=I>.tms:XY"])
def test_a_wrong_mapping_is_a_wrong_call(tmp_path, mapping):
    result = import_sheet(tmp_path, "", "--column", mapping)
    assert (result.exit_code, "--column" in result.stderr) == (2, True)


def test_a_missing_time_is_named_and_not_invented(tmp_path):
    result = import_sheet(tmp_path, "Feeder;I>> (A)\nA1;2000")
    assert devices(result) == {"A1": {"I>>": {"pickup": "2000 A"}}}
    assert "the sheet does not give: delay" in result.stdout


@pytest.mark.parametrize("name", ["=1+1", "<script>", "[/bold]", "050", "NO", "a: b # c", "é" * 1100])
def test_any_name_stays_text(tmp_path, name):
    assert list(devices(import_sheet(tmp_path, f"Feeder;I> (A);TMS\n{name};320;0,1 SI"))) == [name]


def test_a_sheet_with_devices_in_columns_is_spoken_of_by_its_own_rows_and_columns(tmp_path):
    sheet = "Uraian;Pujon;Junrejo\nCT;400/5;400/5\nI> (A);320;4\nTMS;0,1 SI;0,1 SI"
    done = import_sheet(tmp_path, sheet)
    assert done.exit_code == 2
    assert "header in column A" in done.stderr
    assert "sheet:3:3: Cell C3: 4 A could be primary or secondary" in done.stderr
    assert '--column "3=I>.pickup:A"' in done.stderr
    mapped = import_sheet(tmp_path, sheet, "--column", "3=I>.pickup:A")
    assert yaml.safe_load(mapped.stdout)["devices"]["Junrejo"]["I>"]["pickup"] == "4 A"


def test_a_split_decimal_never_shifts_a_value_into_the_next_devices_column(tmp_path):
    done = import_sheet(tmp_path, "Feeder,Pujon,Junrejo\nCT,400/5,400/5\nI> (In),1,2,1\nTMS (SI),0.1,0.1")
    assert done.exit_code == 2
    assert "pickup" not in done.stdout
