#version 450 core
// Anti-aliasing averages several pictures. Light adds up in linear terms, so this decodes each one
// on its way into the sum, and encodes the sum on its way to the screen.

layout(binding = 0) uniform sampler2D source;
uniform float exponent;

layout(location = 0) out vec4 out_color;

void main() {
    out_color = vec4(pow(texelFetch(source, ivec2(gl_FragCoord.xy), 0).rgb, vec3(exponent)), 1.0);
}
