// A sensor's frame in, a verdict and a report out, with progress and a time limit.
//
//   c++ -std=c++17 inspect.cpp $(pkg-config --cflags --libs hilldale-report) && ./a.out part.pdf
#include <hilldale-report.h>

#include <chrono>
#include <clocale>
#include <cmath>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <vector>

namespace
{

using Clock = std::chrono::steady_clock;

void check(hd_status status, const hd_error &error)
{
    if (status != HD_OK)
        throw std::runtime_error(error.message);
}

// Calls a function whose last arguments are an output and an error, and owns what it makes.
template <class Object, class Make, class... Arguments>
auto own(void (*release)(Object *), Make make, Arguments... arguments)
{
    Object *object = nullptr;
    hd_error error;
    check(make(arguments..., &object, &error), error);
    return std::unique_ptr<Object, void (*)(Object *)>(object, release);
}

int watch(void *deadline, const char *stage, double done) noexcept
{
    std::cerr << stage << ' ' << static_cast<int>(100 * done) << " %\n";
    return Clock::now() > *static_cast<Clock::time_point *>(deadline);
}

// Stands for the sensor: 8 × 6 bumps of ±1 µm, in nanometres.
std::vector<int16_t> grab_frame(size_t nx, size_t ny)
{
    const double turn = 2 * std::acos(-1.0);
    std::vector<int16_t> frame;
    for (size_t y = 0; y < ny; y++)
        for (size_t x = 0; x < nx; x++)
            frame.push_back(
                static_cast<int16_t>(std::lround(-500 * (std::cos(8 * turn * (x + 0.5) / nx) +
                                                         std::cos(6 * turn * (y + 0.5) / ny)))));
    return frame;
}

hd_verdict inspect(const char *report)
{
    const std::vector<int16_t> frame = grab_frame(320, 240);
    hd_buffer buffer{};
    buffer.heights = frame.data();
    buffer.type = HD_INT16;
    buffer.nx = 320;
    buffer.ny = 240;
    buffer.dx = buffer.dy = 0.5e-6;
    buffer.z_unit = 1e-9;
    buffer.name = "frame 1";
    auto map = own(hd_map_free, hd_map_from_buffer, &buffer);

    hd_error error;
    auto settings = own(hd_settings_free, hd_settings_new);
    check(hd_settings_set(settings.get(), "border", "keep", &error), error);
    check(hd_settings_set(settings.get(), "limit", "Sq<=0.6um", &error), error);
    check(hd_settings_set(settings.get(), "threads", "2", &error), error);
    Clock::time_point deadline = Clock::now() + std::chrono::minutes(1);
    hd_settings_set_progress(settings.get(), watch, &deadline);

    auto result = own(hd_result_free, hd_analyze, map.get(), settings.get());
    check(hd_result_write(result.get(), "json", "-", &error), error);
    check(hd_report_write(result.get(), settings.get(), report, &error), error);
    return hd_result_verdict(result.get());
}

} // namespace

int main(int argc, char **argv)
{
    std::setlocale(LC_ALL, ""); // the user's locale changes no result
    try {
        return inspect(argc > 1 ? argv[1] : "part.pdf") == HD_VERDICT_PASS ? 0 : 1;
    } catch (const std::exception &failure) {
        std::cerr << failure.what() << '\n';
        return 2;
    }
}
