// The attributes of scene::Vertex, for vertex shaders. `_os` stands for object space.

layout(location = 0) in vec3 position_os;
layout(location = 1) in vec3 normal_os;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec3 vertex_color;
