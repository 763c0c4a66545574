// The worker for GSL and for libstdc++. The script `run` describes the protocol.
#include <gsl/gsl_randist.h>
#include <gsl/gsl_version.h>

#include <chrono>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <numeric>
#include <random>
#include <string>
#include <vector>

struct Gsl {
    // One of GSL's fast engines of simulation quality, with taus2 and mt19937.
    gsl_rng* engine = gsl_rng_alloc(gsl_rng_gfsr4);

    std::string version() const { return std::string(gsl_version) + ", " + gsl_rng_name(engine); }
    double draw(double shape) { return gsl_ran_gamma(engine, shape, 1); }
    void fill(double shape, std::vector<double>& values) {
        for (double& value : values) value = draw(shape);
    }
};

struct Libstdcxx {
    using Gamma = std::gamma_distribution<double>;
    std::mt19937_64 engine;
    Gamma gamma;  // One object for all shapes, so that its spare normal variate is not thrown away.

    std::string version() const { return "of GCC " __VERSION__ ", mt19937_64"; }
    double draw(double shape) { return gamma(engine, Gamma::param_type(shape)); }
    void fill(double shape, std::vector<double>& values) {
        gamma.param(Gamma::param_type(shape));
        for (double& value : values) value = gamma(engine);
    }
};

template <class Library>
void serve(Library library, const std::vector<double>& shapes) {
    std::vector<double> values(shapes.size());
    std::cout.precision(17);
    std::cout << library.version() << std::endl;
    for (std::string request; std::getline(std::cin, request);) {
        auto start = std::chrono::steady_clock::now();
        if (request == "varying") {
            for (size_t i = 0; i < values.size(); i++) values[i] = library.draw(shapes[i]);
        } else {
            library.fill(std::stod(request), values);
        }
        std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
        std::cout << seconds.count() << ' ' << std::reduce(values.begin(), values.end()) << ' '
                  << std::transform_reduce(values.begin(), values.end(), values.begin(), 0.0) << std::endl;
    }
}

int main(int argc, char** argv) {
    std::string library = argc == 3 ? argv[1] : "";
    if (library != "gsl" && library != "libstdc++") {
        std::cerr << "usage: native (gsl | libstdc++) SHAPES_FILE\n";
        return 2;
    }
    auto bytes = std::filesystem::file_size(argv[2]);
    std::vector<double> shapes(bytes / sizeof(double));
    std::ifstream(argv[2], std::ios::binary).read(reinterpret_cast<char*>(shapes.data()), bytes);
    if (library == "gsl") {
        serve(Gsl(), shapes);
    } else {
        serve(Libstdcxx(), shapes);
    }
}
