"""The worker for NumPy. The script `run` describes the protocol."""
import sys
import time

import numpy

shapes = numpy.fromfile(sys.argv[1])
values = numpy.empty_like(shapes)
generator = numpy.random.default_rng(1)
print(f"{numpy.__version__}, {type(generator.bit_generator).__name__}", flush=True)
for request in sys.stdin:
    shape = shapes if request.strip() == "varying" else float(request)
    start = time.perf_counter()
    generator.standard_gamma(shape, out=values)
    seconds = time.perf_counter() - start
    print(seconds, values.sum(), numpy.square(values).sum(), flush=True)
