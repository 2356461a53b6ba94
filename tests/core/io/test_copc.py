import io
import struct

import laspy
import lazrs
import numpy as np
import pytest

from heliotect.core.base.errors import InputError
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.io.lidar.reading import Selection
from heliotect.core.io.lidar.survey import sort_into_blocks
from helpers.clouds import X0, Y0, ground, write_las


def write_copc(path, points, side):
    """By COPC 1.0: an empty root, and a chunk for each quarter. Returns where each begins."""
    data = laspy.read(write_las(path.with_name("plain.las"), points, crs=None))
    zipped = lazrs.LazVlr.new_for_compression(6, 0, True)
    header = data.header
    header.vlrs[:] = [
        laspy.VLR("copc", 1, "", bytes(160)),
        laspy.VLR("laszip encoded", 22204, "", zipped.record_data()),
    ]
    header.are_points_compressed = True
    stream = io.BytesIO()
    header.write_to(stream)
    quarters = list(np.ndindex(2, 2))
    places = (points.x - X0) // (side / 2), (points.y - Y0) // (side / 2)
    chunks = [data.points.array[(places[0] == x) & (places[1] == y)].tobytes() for x, y in quarters]
    compressor = lazrs.LasZipCompressor(stream, zipped)
    compressor.compress_chunks(chunks)
    compressor.done()
    page_at = stream.seek(0, io.SEEK_END)
    stream.seek(header.offset_to_point_data)
    table = lazrs.read_chunk_table(stream, zipped)
    starts = header.offset_to_point_data + 8 + np.cumsum([0, *(size for _, size in table)])
    page = struct.pack("<4iQ2i", 0, 0, 0, 0, 0, 0, 0) + b"".join(
        struct.pack("<4iQ2i", 1, x, y, 0, start, size, count)
        for (x, y), start, (count, size) in zip(quarters, starts, table)
    )
    content = bytearray(stream.getvalue() + page)
    # The first record's data follows the file's header and its own.
    struct.pack_into(
        "<5d2Q", content, 375 + 54, X0 + side / 2, Y0 + side / 2, 0, side / 2, 1, page_at, len(page)
    )
    path.write_bytes(content)
    return starts


def test_only_the_chunks_near_an_area_are_read(tmp_path):
    path, points = tmp_path / "a.copc.laz", ground(400, 0.2, height=-1.0)
    starts = write_copc(path, points, 400)
    content = bytearray(path.read_bytes())
    content[starts[3] + 30 : starts[4]] = b"\xff" * (starts[4] - starts[3] - 30)
    path.write_bytes(content)
    cloud, near = Cloud.open(path), (X0 - 50, Y0 + 20, X0 + 150, Y0 + 300)
    assert sort_into_blocks(cloud, 1, [1], tmp_path, chosen=Selection(within=near)).count == len(
        points.within(near)
    )
    with pytest.raises(InputError, match="damaged"):
        sort_into_blocks(cloud, 1, [1], tmp_path)
