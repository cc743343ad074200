#version 450 core

#include "read_site.glsl"

void main() {
    const Surface surface = read_surface();
    const Site site = read_site(surface);
    const float visibility = reaches(frame.lights[0], surface)
                                 ? soft_shadow(plain_map, shadow_map, site, narrowed_radius(site))
                                 : 0.0;
    write_pixel(surface, visibility, probe_of(site));
}
