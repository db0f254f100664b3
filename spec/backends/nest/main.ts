// A shelter's API, written as NestJS's documentation would. Argument: the port.
import * as common from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import * as swagger from '@nestjs/swagger';
import { Type } from 'class-transformer';
import { IsDate, IsEnum, IsInt, IsNotEmpty, IsOptional } from 'class-validator';
import 'reflect-metadata';

const { Body, Controller, Delete, Get, Headers, HttpCode, Param, ParseBoolPipe, ParseIntPipe, Post, Query } = common;
const { ApiBody, ApiCreatedResponse, ApiOkResponse, ApiProperty, ApiPropertyOptional, getSchemaPath } = swagger;

enum Size {
  Small = 'small',
  Large = 'large',
}

class Login {
  @ApiProperty() @IsNotEmpty() password: string;
}

class Session {
  @ApiProperty() access_token: string;
}

class NewPet {
  @ApiProperty() @IsNotEmpty() name: string;
  @ApiProperty({ enum: Size }) @IsEnum(Size) size: Size;
  @ApiProperty() @Type(() => Date) @IsDate() born: Date;
  @ApiProperty({ type: Number, nullable: true }) @IsOptional() @IsInt() owner: number | null;
}

class Pet extends NewPet {
  @ApiProperty() id: number;
}

class Filter {
  @ApiPropertyOptional() @IsOptional() after?: string;
  @ApiPropertyOptional({ type: Number, nullable: true }) @IsOptional() @Type(() => Number) @IsInt() owner?:
    number | null;
}

class PetPage {
  @ApiProperty({ type: [Pet] }) data: Pet[];
  @ApiProperty({ type: String, nullable: true }) next: string | null;
}

class Kennel {
  @ApiProperty() kennel: number;
}

class Foster {
  @ApiProperty() family: string;
}

class Invalid {
  @ApiProperty({ type: [String] }) message: string[];
}

class Guard implements common.CanActivate {
  canActivate(context: common.ExecutionContext) {
    if (context.switchToHttp().getRequest().headers.authorization === 'Bearer shelter-token') return true;
    throw new common.UnauthorizedException();
  }
}

@Controller('auth')
class AuthController {
  @Post('login')
  @ApiCreatedResponse({ type: Session })
  login(@Body() { password }: Login): Session {
    if (password !== 'p&ss word') throw new common.UnauthorizedException();
    return { access_token: 'shelter-token' };
  }
}

@Controller('pets')
@swagger.ApiBearerAuth()
@swagger.ApiExtraModels(Kennel, Foster)
@common.UseGuards(Guard)
class PetsController {
  private pets: Pet[] = [1, 2, 3, 4, 5, 6, 7].map(id => ({
    id,
    name: 'Rex',
    size: Size.Small,
    born: new Date(0),
    owner: null,
  }));
  private photo: Buffer;

  @Get()
  @ApiOkResponse({ type: PetPage })
  list(@Query() { after = '0', owner }: Filter): PetPage {
    const found = this.pets.filter(pet => pet.id > Number(after) && (owner === undefined || pet.owner === owner));
    return { data: found.slice(0, 3), next: found.length > 3 ? String(found[2].id) : null };
  }

  @Post()
  @ApiCreatedResponse({ type: Pet })
  @swagger.ApiBadRequestResponse({ type: Invalid })
  create(@Body() pet: NewPet): Pet {
    this.pets.push({ ...pet, id: this.pets.length + 1 });
    return this.pets[this.pets.length - 1];
  }

  @Get(':id')
  @ApiOkResponse({ type: Pet })
  read(@Param('id', ParseIntPipe) id: number, @Headers() headers: Record<string, string>) {
    const { name, ...rest } = this.pets[id - 1];
    // What a careless change to the server would do.
    return headers['x-drift'] ? { ...rest, title: name, id: String(id), born: null } : { name, ...rest };
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id', ParseIntPipe) id: number) {
    this.pets = this.pets.filter(pet => pet.id !== id);
  }

  @Get(':id/adopted/:sure')
  @ApiOkResponse({ type: Boolean })
  isAdopted(@Param('id', ParseIntPipe) id: number, @Param('sure', ParseBoolPipe) sure: boolean) {
    return sure && this.pets[id - 1].owner !== null;
  }

  @Get(':id/home')
  @ApiOkResponse({ schema: { oneOf: [{ $ref: getSchemaPath(Kennel) }, { $ref: getSchemaPath(Foster) }] } })
  home(@Param('id', ParseIntPipe) id: number): Kennel | Foster {
    return { kennel: id };
  }

  @Post(':id/photo')
  @common.UseInterceptors(FileInterceptor('file'))
  @swagger.ApiConsumes('multipart/form-data')
  @ApiBody({
    schema: { type: 'object', required: ['file'], properties: { file: { type: 'string', format: 'binary' } } },
  })
  upload(@Param('id', ParseIntPipe) id: number, @common.UploadedFile() file: { buffer: Buffer; originalname: string }) {
    this.photo = file.buffer;
    return { id, name: file.originalname };
  }

  @Get(':id/photo')
  @swagger.ApiProduces('image/png')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  download(@Param('id', ParseIntPipe) id: number) {
    return new common.StreamableFile(this.photo, { type: 'image/png', disposition: `inline; filename=${id}.png` });
  }
}

@common.Module({ controllers: [AuthController, PetsController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error'] });
app.useGlobalPipes(new common.ValidationPipe({ transform: true }));
const config = new swagger.DocumentBuilder().setTitle('Shelter').addBearerAuth().build();
swagger.SwaggerModule.setup('api', app, () => swagger.SwaggerModule.createDocument(app, config));
await app.listen(Number(process.argv[2]), '127.0.0.1');
